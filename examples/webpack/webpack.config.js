import HtmlPlugin from 'html-webpack-plugin';

export default {
  mode: 'production',
  output: { publicPath: '/statements/' },
  plugins: [new HtmlPlugin({ template: 'src/index.html' })],
  // The hints count the worker and the decoders, which are fetched on demand.
  performance: false,
};
