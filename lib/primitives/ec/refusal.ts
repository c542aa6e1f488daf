/** noble throws where a question has no answer: there is no square root, or a point is one that it does not take. */
export function unlessRefused<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch {
    return undefined;
  }
}
