export const FILE_TYPES = {
  project: { name: 'Soffit project', extensions: ['soffit'] },
  design: { name: 'Design file', extensions: ['json'] },
  dxf: { name: 'DXF drawing', extensions: ['dxf'] },
  csv: { name: 'Bar schedule', extensions: ['csv'] },
  image: { name: 'Image', extensions: ['png', 'jpg', 'jpeg'] },
  key: { name: 'PKCS#12 key', extensions: ['p12', 'pfx'] },
  pdf: { name: 'PDF', extensions: ['pdf'] },
};

export type FileType = keyof typeof FILE_TYPES;
