import { AxeBuilder } from '@axe-core/playwright';
import fs from 'node:fs';
import path from 'node:path';
import { examplePath } from '../support/designs.ts';
import { soffit } from '../support/files.ts';
import { expect, test } from './app.ts';

test('preview, print, export, issue, see what changed, reprint and restore', async ({ launch, folder }) => {
  const at = (name) => path.join(folder, name);
  soffit(['new', at('a.soffit'), examplePath('slab-handbook')]);
  const { page, button, answerWith, field } = await launch(at('a.soffit'));
  await button('Calculation package…').click();
  await page.getByLabel('Detail').selectOption('summary');
  await expect(button('Print…')).toBeEnabled();
  await expect(page.getByRole('img', { name: 'Sheet 1', exact: true }).locator('canvas')).toBeVisible();
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);

  await page.evaluate(
    () =>
      (window.print = () =>
        (document.body.dataset.printed = String(document.querySelectorAll('#printed-sheets img').length))),
  );
  await button('Print…').click();
  await expect(page.locator('body')).toHaveAttribute('data-printed', String(await page.locator('.sheet').count()), {
    timeout: 30_000,
  });

  await answerWith(at('bars.csv'), () => button('Bars as CSV…').click());
  await expect(page.getByText('Wrote bars.csv')).toBeVisible();
  await answerWith(at('bars.dxf'), () => button('DXF…').click());
  await expect(page.getByText('Wrote bars.dxf')).toBeVisible();

  await button('Issue revision…').click();
  await page.getByLabel('What it is for').fill('For tender');
  await answerWith(at('issued.pdf'), () => button('Issue').click());
  await expect(page.getByText('Revision 1 is stored in the project')).toBeVisible();
  await button('Close').click();

  await field('concrete.fc').fill('35 MPa');
  await button('Changed since revision 1').click();
  await expect(page.getByRole('region', { name: 'Changes' })).toContainText(/Inputs changed[^]*35[^]*Results changed/);
  await answerWith(at('again.pdf'), () => button('Reprint…').click());
  await expect(page.getByText('Wrote again.pdf')).toBeVisible();
  expect(fs.readFileSync(at('again.pdf')).equals(fs.readFileSync(at('issued.pdf')))).toBe(true);
  await button('Restore its inputs').click();
  await expect(button('Revision 1')).toBeVisible();
});
