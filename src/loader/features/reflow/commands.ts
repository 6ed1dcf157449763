import { svg } from 'lit';
import type { Commands } from '../../core/feature.js';
import { icon } from '../../ui/icons.js';
import { stepCommands } from '../navigation/step-commands.js';
import { zoomCommands } from '../navigation/zoom-commands.js';
import { canTurn } from './book/screens.js';
import { reflowViewOf } from './feature.js';

const READER = icon(svg`<path d="M5 6h14M5 10h14M5 14h14M5 18h8"/>`, 'mirrored');

const FONT_SCALES = { min: 0.75, max: 3 };

const commands: Commands = (viewer) => {
  const { options, words } = viewer;
  const reader = reflowViewOf(viewer).value;
  const isOn = options.mode === 'reader';
  return {
    commands: [
      {
        key: 'reader',
        icon: READER,
        order: 30,
        priority: 45,
        hasLabel: true,
        isPressed: isOn,
        async run() {
          options.mode = isOn ? 'pages' : 'reader';
          if (!isOn) await reflowViewOf(viewer).loadOrUndo(() => (options.mode = 'pages'));
        },
      },
      ...(isOn && options.layout === 'paged'
        ? stepCommands(
            (step) => canTurn(reader?.progress, step),
            (step) => reader?.turn(step),
          )
        : []),
      // In the reader mode, the zoom buttons size the text.
      ...(isOn
        ? zoomCommands(
            words,
            Number(options.fontScale) || 1,
            FONT_SCALES,
            (scale) => (options.fontScale = scale),
          )
        : []),
    ],
    choices: [
      isOn && {
        title: 'lineSpacing',
        order: 20,
        options: { '1.25': 'tight', '1.5': 'normal', '1.9': 'loose' },
        chosen: String(options.lineSpacing),
        choose: (spacing) => (options.lineSpacing = Number(spacing)),
      },
    ],
  };
};

export default commands;
