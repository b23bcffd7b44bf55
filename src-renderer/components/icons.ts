/** Strokes on a grid of 16 by 16. */
export const ICONS = {
  close: 'M4 4l8 8M12 4l-8 8',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  play: 'M5 3l8 5-8 5z',
  pause: 'M5.5 3.5v9M10.5 3.5v9',
  stop: 'M4 4h8v8H4z',
  up: 'M4 10l4-4 4 4',
  down: 'M4 6l4 4 4-4',
  left: 'M10 4L6 8l4 4',
  right: 'M6 4l4 4-4 4',
  extend: 'M2 8h9M8 5l3 3-3 3M14 3.5v9',
  edit: 'M3 13l.7-3L11 2.7 13.3 5 6 12.3z',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  redo: 'M10.5 3L13 5.5 10.5 8M13 5.5H6.5a3.5 3.5 0 000 7H10',
  trash: 'M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9',
  undo: 'M5.5 3L3 5.5 5.5 8M3 5.5h6.5a3.5 3.5 0 010 7H6',
  download: 'M8 2.5v8M5 7.5l3 3 3-3M3 13.5h10',
  upload: 'M8 10.5v-8M5 5.5l3-3 3 3M3 13.5h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  theme: 'M8 2.5a5.5 5.5 0 100 11 5.5 5.5 0 000-11v11M10 3v10M12 4.5v7',
  keyboard: 'M1.5 4h13v8h-13zM4 6.5h.5M7.7 6.5h.6M11.5 6.5h.5M5 9.5h6',
} as const;

export type IconName = keyof typeof ICONS;
