export default { base: '/statements/' };
