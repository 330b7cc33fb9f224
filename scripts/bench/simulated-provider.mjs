// A provider for simulated targets, each a URL that holds what was last put there.
export default {
  name: 'simulated',
  async connect({ url }) {
    const read = async () => (await (await fetch(url)).json()) ?? undefined;
    async function write(application) {
      await (await fetch(url, { method: 'PUT', body: JSON.stringify(application) })).text();
      return [];
    }
    return {
      applications: {
        inspect: read,
        assess: (spec, live) => ({
          differences:
            spec.sha256 === live?.sha256 ? [] : [{ field: 'sha256', from: live?.sha256, to: spec.sha256 }],
        }),
        create: (spec) => write(spec),
        update: (spec) => write(spec),
        restore: (_, before) => write(before),
        remove: () => write(null),
      },
      async assertRunning(name) {
        if (!(await read())) throw new Error(`${name} is not deployed.`);
      },
      settle: async () => {},
    };
  },
};
