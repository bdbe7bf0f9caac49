/** A process may have a limit on its address space, of which WebAssembly memory reserves all that it may grow to. */
interface AddressSpace {
  /** The bytes that can still be reserved. */
  free(): number;
  /** The most that one new workspace may reserve. */
  share(): number;
  /** The error for work that does not fit. It says what to do. */
  shortage(): Error;
}

let current: AddressSpace = {
  free: () => Infinity,
  share: () => Infinity,
  shortage: () =>
    new RangeError(
      'There is not enough memory for this valuation. Use fewer threads, a coarser setting or a looser tolerance.',
    ),
};

export const addressSpace = (): AddressSpace => current;

/** Whoever starts a thread calls this in it, if there is a limit. */
export function limitAddressSpace(limited: AddressSpace): void {
  current = limited;
}

/** Calls `reserve`, and says what to do if the memory is not there. */
export function orShortage<Result>(reserve: () => Result): Result {
  try {
    return reserve();
  } catch (error) {
    throw error instanceof RangeError ? current.shortage() : error;
  }
}
