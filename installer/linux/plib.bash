# Bash completion for plib. Commands and options come from its help, so they cannot fall behind.
_plib() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} command=${COMP_WORDS[1]} choices=
    if ((COMP_CWORD == 1)); then
        choices="--help --version $(PLIB_LANGUAGE=en "$1" --help | sed -n 's/^  \([a-z]*\) .*/\1/p')"
    elif [[ $word == -* ]]; then
        choices=$(PLIB_LANGUAGE=en "$1" "${COMP_WORDS[@]:1:COMP_CWORD > 2 ? 2 : 1}" --help 2>/dev/null |
            sed -n 's/^  \(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p')
    elif [[ $previous == --policy ]]; then
        choices="strict narrow"
    elif [[ $previous == --edition ]]; then
        choices="1998 2012"
    elif [[ $previous == --ignore || $command == rules ]]; then
        choices=$("$1" rules --json | sed -n 's/^ *"rule": "\(.*\)".*/\1/p')
    elif [[ $command == parts ]] && ((COMP_CWORD == 2)); then
        choices="export import"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _plib plib
