# Tab completion for bash and zsh: source this file, with wolfepack on the PATH.
# The program writes the rules itself, so they always match its options.
eval "$(wolfepack completion)"
