# What only describes a line.
hydrospec: 1
position: 15080

components:
  lines:
    inputs:
      starts_at: {title: Starting point of the line, former_titles: [Where the line starts], type: text}
      substation: {title: Substation at which the line ends, type: text}
      supports: {title: Type of poles or towers, type: text}
