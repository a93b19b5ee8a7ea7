/** A copy with zeros after the values. */
export function lengthened<Values extends Float64Array | Int32Array>(values: Values, length: number): Values {
  const longer = new (values.constructor as new (length: number) => Values)(length);
  longer.set(values);
  return longer;
}
