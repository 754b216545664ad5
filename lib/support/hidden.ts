/** Keys a sequence's or grouping's state. Serializers skip symbols, but may call named functions. */
export const HIDDEN = Symbol('hidden');
