/**
 * Why we believe a fact about Daylite, which was never run here: the vendor documents it, published
 * scripts use it, or we inferred it. Inferred facts are marked wherever they are shown.
 */
export type Basis = "documented" | "observed" | "inferred";
