export function driveWorks(embed, { url, project, initial }) {
  // Without `Run`, DriveWorks takes the values for its default project.
  const inProject = (values) => (project ? { Run: project, ...values } : values);
  Object.assign(embed, { src: url, params: inProject(initial) });

  // A change of URL would reload the form. A message updates it in place.
  return function update(values) {
    const pairs = Object.entries(inProject(values)).map((pair) => pair.map(encodeURIComponent).join('='));
    embed.postMessage(`?${pairs.join('&')}`);
  };
}
