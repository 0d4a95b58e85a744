export const en = {
  download: (what: string, format: string): string => `Download ${what} as ${format}`,
  failed: 'The file could not be made.',
};
