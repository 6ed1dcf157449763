// Runs in the browser. Base64 is the quickest way to pass a file back to Node.
export const toBase64 = (blob) =>
  new Promise((resolve) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result.split(',')[1]) });
    reader.readAsDataURL(blob);
  });
