// The public data that the pages show. README.md has its credit.
import highs from './daily-highs.csv';
import strong from './strong-earthquakes.csv';

/**
 * These files are plain, and need none of the reader's care.
 * @param {string} text
 */
export function columnsOf(text) {
  const [header, ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return header.map((_, column) => rows.map((row) => row[column]));
}

/** Days by their highest temperature: Seattle's, and then New York's. */
export function dailyHighs() {
  const [points, masses, massesB] = columnsOf(highs).map((column) =>
    Float64Array.from(column, Number),
  );
  return { points, pointsB: points, masses, massesB, normalize: true };
}

export function strongEarthquakes() {
  const [times, magnitudes] = columnsOf(strong);
  return {
    points: Float64Array.from(times, Date.parse),
    labels: magnitudes.map((magnitude) => `M${magnitude}`),
    period: 864e5,
    axis: /** @type {const} */ ('time'),
  };
}
