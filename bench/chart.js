import { KiB } from './measure.js';

const WIDTH = 760;
const LEFT = 190;
const BAR_SPAN = 400;
const ROW = 40;
const TOP = 66;

function drawRow({ name, direction, times, ratio, size }, index, fastest) {
  const y = TOP + index * ROW;
  const rate = (time) => (size * 1000) / time;
  const bar = (kind, time, offset, label) => {
    const width = Math.max(1, (BAR_SPAN * fastest) / time).toFixed(1);
    return `<rect class="${kind}" x="${LEFT}" y="${y + offset}" width="${width}" height="14" rx="2"/>
<text x="${LEFT + 6 + Number(width)}" y="${y + offset + 11}" class="small">${Math.round(rate(time)).toLocaleString('en')}${label}</text>`;
  };
  const rival = ['exodus', 'scure'].find((peer) => times[peer] / times.ours === ratio);
  return `<text x="${LEFT - 10}" y="${y + 20}" text-anchor="end">${name} ${direction}</text>
${bar('ours', times.ours, 0, '')}
${bar('peer', times[rival], 16, ` (${rival})`)}
<text x="${WIDTH - 20}" y="${y + 20}" text-anchor="end" font-weight="600">${ratio.toFixed(ratio < 2 ? 2 : 1)}×</text>`;
}

/** The README's chart: each format at 60 KiB, beside the faster strict peer. */
export function drawChart(rows, machine) {
  const shown = rows.filter(
    ({ topic, size, name }) =>
      topic === 'encodings' && size === 60 * KiB && name && !/off/.test(name),
  );
  if (!shown.length) throw new Error('the chart needs the encodings topic');
  const fastest = Math.min(...shown.map(({ times, ratio }) => times.ours * Math.min(ratio, 1)));
  const height = TOP + shown.length * ROW + 4;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img">
<title>Speed of data-encoding beside the faster strict peer</title>
<style>text { font: 14px system-ui, sans-serif; fill: #1f2328 } .small { font-size: 12px } .ours { fill: #0b66c3 } .peer { fill: #a4adb8 }</style>
<rect width="100%" height="100%" fill="#fff" rx="6"/>
<text x="20" y="26"><tspan fill="#0b66c3" font-weight="600">data-encoding</tspan> beside the faster strict peer, in MB/s of binary data</text>
<text x="20" y="46" class="small">60 KiB, to and from strings. ${shown[0].engine}, ${machine}.</text>
${shown.map((row, index) => drawRow(row, index, fastest)).join('\n')}
</svg>
`;
}
