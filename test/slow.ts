/** Options that leave a test to `npm run test:papers`. */
export const SLOW = { tags: ['slow'] };
