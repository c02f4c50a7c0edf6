import AxeBuilder from '@axe-core/playwright';

/** What axe finds wrong. The app has no frames, so axe needs no second page, and what passes need not be listed. */
export async function violationsOn(page) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  return (await axe.analyze()).violations;
}
