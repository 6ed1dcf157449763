import type { Feature } from '../../core/feature.js';
import { dialogStyles } from './dialog.styles.js';
import { PasswordDialog } from './password-dialog.js';

const feature: Feature = {
  styles: [dialogStyles],
  attach(viewer) {
    const dialog = new PasswordDialog(viewer);
    return {
      regions: { cover: () => viewer.session.current?.isAsking && dialog.render(viewer.session.current) },
    };
  },
};

export default feature;
