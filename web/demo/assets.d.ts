/** The bundler turns these files into text. */
declare module '*.csv' {
  const text: string;
  export default text;
}
