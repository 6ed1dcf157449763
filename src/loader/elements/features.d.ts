/** The build makes these modules from the folders of `features/`, in alphabetical order. */
declare module 'features:feature' {
  const features: import('../core/feature.js').Feature[];
  export default features;
}

declare module 'features:page-layer' {
  const layers: import('../core/feature.js').PageLayer[];
  export default layers;
}

declare module 'features:commands' {
  const commands: import('../core/feature.js').Commands[];
  export default commands;
}
