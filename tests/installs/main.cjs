// Fails if the package cannot be required as well as imported.
const { solve } = require("quasipack");

solve([0.5, 2]).then(async (pair) => {
  const { use } = await import("./use.mjs");
  console.log(JSON.stringify({ ...(await use()), pair }));
});
