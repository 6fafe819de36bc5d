const figure = (value) => (value >= 100 ? Math.round(value) : value.toPrecision(3));

/** Short inputs are told by their time, and long ones by their rate of binary data. */
const speed = (nanoseconds, size = 0) =>
  size > 256 ? `${figure((size * 1000) / nanoseconds)} MB/s` : `${figure(nanoseconds)} ns`;

export const missesFloor = ({ ratio, goals, missed }) => missed || ratio < goals?.[0];

/** A loss of more than a fifth to the earlier release. */
export const isLoss = ({ times }) => times?.release / times?.ours < 0.8;

function toRelease(row) {
  if (!row.times.release) return '';
  return `${(row.times.release / row.times.ours).toFixed(2)} of release${isLoss(row) ? ' LOSS' : ''}`;
}

function verdict({ ratio, goals }) {
  if (!goals) return '';
  const [floor, goal] = goals;
  if (ratio < floor) return `BELOW FLOOR ${floor}x`;
  return ratio < goal ? `below goal ${goal}x` : 'ok';
}

/** A row is a race, with a ratio and times, or a finding in words. */
export function formatRow(row) {
  const title = `${row.title} `.padEnd(44);
  if (!row.times) return `${title}${row.finding}${row.missed ? '  MISSED' : ''}`;
  const speeds = Object.entries(row.times).map(
    ([name, time]) => `${name} ${speed(time, row.size)}`,
  );
  return `${title}${row.ratio.toFixed(2).padStart(6)}x  ${verdict(row).padEnd(18)}${toRelease(row).padEnd(22)}${speeds.join(', ')}`;
}
