import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '@gmxb/model';

/** A hook for something that is fetched when it is first drawn. After a failure, the next use tries again. */
export function lazily<Value>(what: string, load: () => Promise<Value>) {
  let value: Value | undefined;
  return function useLoaded(): { value?: Value; problem?: string } {
    const [{ problem }, settle] = useState<{ problem?: string }>({});
    useEffect(() => {
      if (value !== undefined) return settle({});
      load().then(
        (loaded) => ((value = loaded), settle({})),
        (error: unknown) => settle({ problem: `${what} could not be loaded: ${messageOf(error)}` }),
      );
    }, []);
    return { value, problem };
  };
}
