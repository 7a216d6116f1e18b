"""Private: curves of a generated function over one of its inputs."""
