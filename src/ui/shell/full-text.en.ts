import { en as first } from './text.en';

export const en = {
  ...first,
  saveTitle: 'Save or share',
  saveDrawn: 'Save the drawing’s switch state as today’s',
  download: 'Download',
  format: 'Format',
  formats: {
    json: 'Openpoint file',
    tables: 'Tables',
    xlsx: 'Workbook',
    matpower: 'MATPOWER',
    opendss: 'OpenDSS',
    link: 'Link',
  },
  formatHints: {
    json: 'The whole case with its scenarios, as .json',
    tables: 'A .csv file for each table, in one .zip',
    xlsx: 'The same tables as sheets of one .xlsx',
    matpower: 'A new .m case, as near as that format allows',
    opendss: 'A whole balanced model, as one .dss',
    link: 'The case, the switches as drawn and your settings',
  },
  link: 'Link to this case',
  linkHolds: (length: string): string =>
    `The link itself holds the data, in ${length} characters: nothing is uploaded, and whoever has the link can read the case.`,
  linkLacksProfiles:
    'The profiles are too long for a link, so this one leaves them out. An Openpoint file holds them.',
  copyLink: 'Copy link',
  linkCopied: 'Copied.',
  copyByHand: 'The browser refused. Select the link and copy it.',
  tooLargeForLink: (characters: string, megabytes: string): string =>
    `This case is too large for a link, which holds ${characters} characters, or ${megabytes} MB unpacked. Send it as an Openpoint file instead.`,
  saveDevices: 'Include the placed devices that the drawing shows',
};
