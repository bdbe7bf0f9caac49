/** Plain, old JavaScript, since it must run on the versions that it refuses. */

/** The first version in `engines` of package.json. */
const OLDEST = [20, 19];

export function stopIfNodeIsTooOld() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major > OLDEST[0] || (major === OLDEST[0] && minor >= OLDEST[1])) return;
  console.error(
    `gmxb needs Node ${OLDEST.join('.')} or later, and this is Node ${process.versions.node}. Install a newer one from https://nodejs.org.`,
  );
  process.exit(2);
}
