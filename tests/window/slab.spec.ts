import path from 'node:path';
import { pdfText } from '../support/files.ts';
import { expect, test } from './app.ts';

test('edit a span, see the checks change, save, reopen and print', async ({ launch, folder }) => {
  const [project, pdf] = [path.join(folder, 'creek.soffit'), path.join(folder, 'creek.pdf')];
  let app = await launch();
  await expect(app.verdict).toContainText('All checks pass');
  const deflection = () => app.page.locator('.check', { hasText: 'Live-load deflection' }).locator('.ratio');
  const before = await deflection().textContent();
  await app.field('spans[1]').fill(`35'-6"`);
  await expect(deflection()).not.toHaveText(before);
  const after = await deflection().textContent();
  await app.button('Title block…').click();
  await app.page.getByLabel('Project', { exact: true }).fill('Mill Creek <i>Road</i>');
  await app.button('Done').click();
  await app.answerWith(project, () => app.button('Save').click());
  await expect(app.page).toHaveTitle('creek.soffit – Soffit');

  app = await launch();
  await app.page.getByLabel('Recent projects').selectOption(project);
  await expect(app.field('spans[1]')).toHaveValue(`35'-6"`);
  await expect(deflection()).toHaveText(after);
  await app.print(pdf);
  const text = pdfText(pdf, '-layout');
  expect(text).toContain('Mill Creek <i>Road</i>');
  expect(text).toContain(`35'-6"`);
  expect(text).toMatch(new RegExp(`Live-load deflection.*${after}`));
});

test('errors show in place; undo, redo and the units switch', async ({ launch }) => {
  const { page, field, button, verdict } = await launch();
  await field('concrete.fc').fill('4000 ksi');
  await expect(page.locator('.inputs .error')).toContainText('not plausible');
  await expect(verdict).toContainText('needs mending');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(field('concrete.fc')).toHaveValue('4 ksi');
  await expect(verdict).toContainText('All checks pass');
  await field('depth').fill('');
  await field('depth').pressSequentially('11');
  await expect(verdict).toContainText('FAIL');
  await button('SI').click();
  await expect(field('depth')).toHaveValue('279.4 mm');
  await button('Undo').click();
  await button('Undo').click();
  await expect(field('depth')).toHaveValue('20 in');
  await button('Redo').click();
  await expect(field('depth')).toHaveValue('11 in');
});

test('a check opens its worked calculation, and unsaved work is not dropped unasked', async ({ launch }) => {
  const { page, field, button } = await launch();
  await page.locator('.check', { hasText: 'Flexure, hogging' }).first().click();
  await expect(page.locator('.calculation')).toContainText(/Flexure, hogging.*Strength I.*Nominal resistance/s);
  await field('name').fill('Changed');
  await button('New').click();
  await button('Cancel').click();
  await expect(field('name')).toHaveValue('Changed');
  await button('New').click();
  await button('Don’t save').click();
  await expect(page.getByText('This project has no items yet.')).toBeVisible();
});
