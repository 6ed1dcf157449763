export default { basePath: '/statements' };
