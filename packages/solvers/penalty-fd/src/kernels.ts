/** The functions of ../assembly, which describes them. An array is passed as its `byteOffset`. */
import { workspacesFor } from '@gmxb/numerics';
import { KERNELS, type Kernels } from './kernels.generated.ts';

export const { openWorkspace } = workspacesFor<Kernels>(KERNELS);
