export const READER_NAMES = ['glyph', 'tesseract', 'both'] as const;
export type ReaderName = (typeof READER_NAMES)[number];
