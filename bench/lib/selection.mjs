// What a careful user writes in place of a full sort.

/** The `count` rows with the greatest `keyOf`, greatest first, through a heap. */
export function topByHeap(rows, count, keyOf) {
  const heap = [];
  const isWorse = (a, b) => a.key < b.key || (a.key === b.key && a.position > b.position);
  for (let position = 0; position < rows.length; position++) {
    const key = keyOf(rows[position]);
    if (heap.length === count && key <= heap[0].key) continue;
    const entry = { key, position };
    if (heap.length < count) {
      // A list in ascending order is a heap.
      if (heap.push(entry) === count) heap.sort((a, b) => (isWorse(a, b) ? -1 : 1));
      continue;
    }
    let slot = 0;
    for (let child = 1; child < count; child = 2 * slot + 1) {
      if (child + 1 < count && isWorse(heap[child + 1], heap[child])) child++;
      if (!isWorse(heap[child], entry)) break;
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = entry;
  }
  return heap.sort((a, b) => (isWorse(a, b) ? 1 : -1)).map(({ position }) => rows[position]);
}

/** The median by quickselect, which reorders `numbers`. */
export function medianInPlace(numbers) {
  const rank = numbers.length >> 1;
  for (let low = 0, high = numbers.length - 1; low < high;) {
    const pivot = numbers[(low + high) >> 1];
    let [i, j] = [low, high];
    while (i <= j) {
      while (numbers[i] < pivot) i++;
      while (numbers[j] > pivot) j--;
      if (i > j) break;
      const held = numbers[i];
      numbers[i++] = numbers[j];
      numbers[j--] = held;
    }
    if (rank <= j) high = j;
    else if (rank >= i) low = i;
    else break;
  }
  if (numbers.length % 2 === 1) return numbers[rank];
  let before = numbers[0];
  for (let i = 1; i < rank; i++) if (numbers[i] > before) before = numbers[i];
  return (before + numbers[rank]) / 2;
}
