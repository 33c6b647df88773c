// What scanning and careless typing do to a description.

const SLIPS = [
  [/\.(?= )/g, ',', 0.04],
  [/,(?= )/g, '.', 0.03],
  [/[.,](?= )/g, '', 0.04],
  [/(?<=\p{Ll}{2})(?=\p{Ll}{3})/gu, '-', 0.004],
  [/З(?=\.)/g, '3', 0.5],
  [/[—–] /g, '', 0.08],
];

/** Habits hold for a whole description. */
const HABITS = [
  [/ (?=[:;])/g, '', 0.5],
  [/(?<=\p{L}\.) (?=\p{L}\.)/gu, '', 0.4],
  [/ (?=[—–] |\/)|(?<=\/) /g, '', 0.25],
  [/(?<=[.,:]) (?=\d)/g, '', 0.15],
  [/[—–]/g, '-', 0.2],
];

export function damaged(pieces, random) {
  const habits = HABITS.filter(([, , chance]) => random() < chance);
  const slips = random() < 0.5 ? SLIPS : [];
  return pieces.map(([label, text]) => {
    const typed = habits.reduce((own, [form, put]) => own.replace(form, put), text);
    return [
      label,
      slips.reduce(
        (own, [form, put, chance]) => own.replace(form, (found) => (random() < chance ? put : found)),
        typed,
      ),
    ];
  });
}
