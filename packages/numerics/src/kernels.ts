/** The functions of ../assembly, which describes them. An array is passed as its `byteOffset`. */
import { KERNELS } from './kernels.generated.ts';
import { workspacesFor, type Workspace as WorkspaceWith } from './workspace.ts';

type At = number;

interface Kernels {
  readonly fill: (out: At, value: number, count: number) => void;
  readonly copy: (out: At, values: At, count: number) => void;
  readonly combine: (
    out: At,
    keep: number,
    a: number,
    x: At,
    b: number,
    y: At,
    c: number,
    z: At,
    count: number,
  ) => void;
  readonly multiplyEach: (out: At, factors: At, count: number) => void;
  readonly negativeSum: (values: At, count: number) => number;
  readonly addGram: (gram: At, rows: At, width: number, count: number) => void;

  readonly multiplyLines: (matrix: At, stride: number, values: At, out: At, count: number) => void;
  readonly solveLines: (lu: At, stride: number, values: At, length: number, lines: number) => void;
  readonly addBlocks: (
    matrix: At,
    rows: number,
    values: At,
    stride: number,
    start: number,
    end: number,
    out: At,
  ) => void;
  readonly solveBlocks: (
    lu: At,
    rows: number,
    values: At,
    stride: number,
    first: number,
    end: number,
  ) => void;

  readonly transform: (out: At, values: At, places: At, roots: At, size: number) => void;
  readonly unpackSpectrum: (out: At, packed: At, roots: At, half: number, bins: number) => void;
  readonly packSpectrum: (packed: At, bins: At, roots: At, half: number, count: number) => void;
  readonly multiplySpectra: (out: At, factors: At, count: number) => void;
  readonly addProducts: (
    sum: At,
    entries: At,
    lengths: At,
    inputs: At,
    stride: number,
    count: number,
  ) => void;

  readonly readPoints: (
    out: At,
    offsets: At,
    first: At,
    weights: At,
    values: At,
    slope: number,
    x: At,
    count: number,
  ) => void;
  readonly raiseToReading: (
    best: At,
    offset: number,
    first: At,
    weights: At,
    curve: At,
    x: At,
    start: number,
    count: number,
  ) => void;
  readonly largestReading: (
    best: At,
    least: number,
    entries: At,
    entryCount: number,
    curves: At,
    stride: number,
    count: number,
  ) => void;
  readonly cubicStencils: (
    first: At,
    weights: At,
    nodes: At,
    nodeCount: number,
    x: At,
    scale: number,
    count: number,
  ) => void;
  readonly readBetween: (
    out: At,
    offsets: At,
    first: At,
    weights: At,
    x: At,
    curves: At,
    stride: number,
    level: At,
    levelWeights: At,
    span: number,
    count: number,
  ) => void;
  readonly findWinners: (
    maximum: At,
    winner: At,
    candidates: At,
    stride: number,
    functions: number,
    count: number,
  ) => void;
  readonly findDifferences: (out: At, a: At, b: At, count: number) => number;
  readonly pickPoints: (
    out: At,
    indices: At,
    values: At,
    slope: number,
    x: At,
    count: number,
  ) => void;
}

export type Workspace = WorkspaceWith<Kernels>;

export const { openWorkspace, joinWorkspace } = workspacesFor<Kernels>(KERNELS);
