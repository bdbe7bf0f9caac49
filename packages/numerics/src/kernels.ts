/** The functions of ../assembly, which describes them. An array is passed as its `byteOffset`. */
import { KERNELS, type Kernels } from './kernels.generated.ts';
import { workspacesFor, type Workspace as WorkspaceWith } from './workspace.ts';

export type Workspace = WorkspaceWith<Kernels>;

export const { openWorkspace, joinWorkspace } = workspacesFor<Kernels>(KERNELS);
