const count = Number(process.env.KIT_SEEDS ?? 0);

/** `KIT_SEEDS=20` asks for a thorough run: that many seeds, and the kit's default lengths. */
export const SEEDS = count ? Array.from({ length: count }, (_, seed) => seed) : undefined;
