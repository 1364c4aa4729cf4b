// Looks for input on which one of our parsers takes more than linear time. Run `npm run bundle` first.
// Each pair of its syntax's pieces is repeated to one length and to four times that.
import { ownParsers } from '../support/parsers.mjs';

const LENGTH = 8000;
const parsers = await ownParsers((path) => import(`../../build/${path}.js`));

async function timeOf(parse, unit, length) {
  const started = performance.now();
  await (async () => parse(unit.repeat(length / unit.length)))().catch(() => {});
  return performance.now() - started;
}

const grows = async (parse, unit, length) => {
  const long = await timeOf(parse, unit, 4 * length);
  return long > 15 && long > 9 * (await timeOf(parse, unit, length)) && long;
};

for (const [name, [pieces, parse]] of Object.entries(parsers)) {
  if (!name.includes(process.argv[2] ?? '')) continue;
  const units = pieces.flatMap((a, at) => [a, ...pieces.slice(at + 1).map((b) => a + b)]);
  const steep = [];
  for (const unit of units) {
    // Twice, since one pause of the collector looks the same.
    const time = steep.length < 5 && (await grows(parse, unit, LENGTH)) && (await grows(parse, unit, 8 * LENGTH));
    if (time) steep.push(`${JSON.stringify(unit)} ${Math.round(time)} ms`);
  }
  console.log(`${name}: ${units.length} inputs, ${steep.join(', ') || 'all linear'}`);
}
