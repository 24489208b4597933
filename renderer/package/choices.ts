// What the package dialog holds. It lasts only while the window is open, and has no passphrase in it.
import { create } from 'zustand';
import { DRAFT_NOTICE, type PackageOptions } from '../../electron/report/options.ts';

export const useChoices = create(() => ({
  /** Ids of the items left out. */
  omitted: [] as string[],
  detail: 'full',
  paper: '',
  stage: 'draft',
  notice: DRAFT_NOTICE,
  name: '',
  licence: '',
  jurisdiction: '',
  expiry: '',
  date: new Date().toLocaleDateString('sv'),
  sealFile: '',
  sealOn: 'cover',
  reason: '',
  signature: 'none',
  keyFile: '',
}));

export type Choices = ReturnType<typeof useChoices.getState>;

/** The options of an unsigned package; signing adds the passphrase at the last moment. */
export function optionsOf(choices: Choices, ids: readonly string[]): PackageOptions {
  const { name, licence, jurisdiction, expiry, date, sealFile, reason } = choices;
  return {
    items: ids.filter((id) => !choices.omitted.includes(id)),
    detail: choices.detail as PackageOptions['detail'],
    paper: (choices.paper || undefined) as PackageOptions['paper'],
    notice: choices.notice,
    engineer:
      choices.stage === 'final'
        ? { name, licence, jurisdiction, expiry, date, sealFile, reason, everySheet: choices.sealOn === 'all' }
        : undefined,
    signature: choices.signature === 'none' ? undefined : 'field',
  };
}
