import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag.startsWith('secure-pdf');

export default {
  base: '/statements/',
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
};
