// Which column plays which role, until the user says otherwise.
import { isMissing, classify } from '../cell/classify.js';
import { splitDate } from '../cell/dates.js';
import { endsOf } from '../column/values.js';

/** @import { Cells } from '../base/cells.js' */

const POSITION_NAME = /^(pos(ition)?|bin|x|age|location|m\/?z)s?$/i;
const COUNT_NAME = /^(n|counts?|freq(uency)?|occurrences|number of .*|.*[ _]count)$/i;
/** These give masses only beside a column that is named as positions. A year heads that year's counts. */
const MASS_NAME = /^(mass(es)?|weights?|intensity|probability|density|(1[89]|2[01])\d\d)$/i;
const ID_NAME = /^(no\.?|#|index|row|rank|(.*[ _-])?[iI][dD]|.*[a-z]I[dD])$/;
const LABEL_NAME =
  /name|label|title|player|payee|description|merchant|memo|empfänger|verwendungszweck|libellé/i;
const AMOUNT_NAME = /^(amount|betrag|montant|importe|importo|bedrag|belopp)\b/i;

/** How likely a column is to hold the positions. */
const RANK = {
  words: 0,
  wordsWithDigits: 1,
  count: 2,
  id: 3,
  values: 4,
  namedAsTime: 5,
  namedAsPositions: 6,
  dates: 7,
  joined: 8,
};

const MOST_COLUMNS = 200;
const SAMPLE = 50;

/** @param {Cells} column */
function rankOf(column) {
  const { name } = column;
  const texts = column.texts(SAMPLE).filter((text) => text && !isMissing(text));
  /** @param {(text: string) => unknown} test */
  const mostly = (test) => 2 * texts.filter(test).length > texts.length;
  if (column.joined) return RANK.joined;
  if (!mostly((text) => classify(text) === 'value' || endsOf(text))) {
    return column.hasDigit ? RANK.wordsWithDigits : RANK.words;
  }
  if (mostly(splitDate)) return RANK.dates;
  if (POSITION_NAME.test(name)) return RANK.namedAsPositions;
  if (COUNT_NAME.test(name)) return RANK.count;
  const firstNumber = texts[0] === '1' ? 1 : 0;
  const numbersRows = texts.every((text, k) => text === String(firstNumber + k));
  if (numbersRows || ID_NAME.test(name)) return RANK.id;
  return /time|date/i.test(name) ? RANK.namedAsTime : RANK.values;
}

/**
 * @param {Cells[]} all
 * @returns {import('./roles.js').Roles}
 */
export function likelyRoles(all) {
  const columns = all.slice(0, MOST_COLUMNS);
  const ranks = columns.map(rankOf);
  const best = Math.max(...ranks);
  const positions = ranks.indexOf(best);
  /** @param {(name: string, rank: number) => boolean} test */
  const others = (test) =>
    [...columns.keys()].filter((c) => c !== positions && test(columns[c].name, ranks[c]));

  const counts = others((_, rank) => rank === RANK.count);
  const weights = others(
    (name, rank) => best === RANK.namedAsPositions && rank > RANK.count && MASS_NAME.test(name),
  );
  const roles = {
    masses: counts[0] ?? weights[0],
    massesB: counts.length === 0 && weights.length > 1 ? weights.at(-1) : undefined,
    labels: others((name, rank) => rank < RANK.count && LABEL_NAME.test(name))[0],
    key: others(
      (name, rank) => best >= RANK.dates && rank >= RANK.count && AMOUNT_NAME.test(name),
    )[0],
  };
  const found = Object.entries(roles).filter(([, column]) => column !== undefined);
  return { positions, ...Object.fromEntries(found) };
}
