export const FILE_TYPES = {
  project: { name: 'Soffit project', extensions: ['soffit'] },
  design: { name: 'Design file', extensions: ['json'] },
  dxf: { name: 'DXF drawing', extensions: ['dxf'] },
  pdf: { name: 'PDF', extensions: ['pdf'] },
};

export type FileType = keyof typeof FILE_TYPES;
