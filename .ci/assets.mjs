/** Files and folders that go into dist/ as they are: their place there, and where they come from. */
export const ASSETS = {
  example: 'scenarios',
};
