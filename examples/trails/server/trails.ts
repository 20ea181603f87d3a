// Invented trails, the same on every start.
import type { Trail } from '../model.ts';

const words = (text: string): string[] => text.split(' ');
const FIRST =
  words(`Amber Basalt Cedar Clover Copper Crane Eagle Echo Falcon Fern Flint Fox Frost Granite Hazel \
Heather Heron Ibex Juniper Larch Lynx Marmot Mist Moss Obsidian Otter Pine Poppy Quartz Raven Rowan Saffron Silver \
Slate Sorrel Thistle Thunder Walnut Willow Wolf`);
const SECOND = words('Ridge Lake Falls Pass Peak Gorge Meadow Spring Saddle Valley');
const THIRD = words('Loop Trail Traverse Path Climb');
const REGIONS = ['North Ridge', 'Seven Lakes', 'High Plateau', 'Southern Foothills', 'Old Forest'];
const STEPS = 80;

function randomFrom(seed: number): () => number {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

export function terrain(id: number): Pick<Trail, 'region' | 'profile' | 'ascent'> {
  const random = randomFrom(Math.imul(id, 2654435761));
  const [base, rise, peak] = [400 + random() * 1400, 120 + random() ** 2 * 1300, 0.3 + random() * 0.5];
  const waves = [2, 5, 11].map((count) => ({ count, phase: random() * 7, size: (random() * 0.3) / count }));
  const profile = Array.from({ length: STEPS + 1 }, (_, step) => {
    const along = step / STEPS;
    const bumps = waves.map(({ count, phase, size }) => size * Math.sin(along * count * 2 * Math.PI + phase));
    return Math.round(base + rise * bumps.reduce((a, b) => a + b, Math.exp(-(((along - peak) * 3) ** 2))));
  });
  const ascent = profile.slice(1).reduce((sum, height, at) => sum + Math.max(0, height - profile[at]), 0);
  return { region: REGIONS[id % REGIONS.length], profile, ascent };
}

export function inventTrails(): Trail[] {
  const names = FIRST.flatMap((a) => SECOND.flatMap((b) => THIRD.map((c) => `${a} ${b} ${c}`)));
  return names.map((_, index) => {
    const id = index + 1;
    const land = terrain(id);
    const distance = Math.round(30 + land.ascent / 10 + ((id * 37) % 60)) / 10;
    return {
      ...land,
      id,
      // A step that shares no factor with the count reaches every name once.
      name: names[(index * 763) % names.length],
      grade: land.ascent < 400 ? 'easy' : land.ascent < 950 ? 'moderate' : 'hard',
      distance,
      notes:
        `The way starts at ${land.profile[0]}\u00a0m and is marked throughout. It reaches ` +
        `${Math.max(...land.profile)}\u00a0m, where the wind can be strong, so bring a warm layer and water.`,
    };
  });
}
