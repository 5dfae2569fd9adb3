# Completion of shunt for bash and zsh. Load it with: eval "$(shunt completion)"

# Given the word being typed and then the arguments before it, sets $offer to the words that fit.
# An empty offer stands for file names. _shunt_table knows a command, its options, and each option
# that takes a value.
_shunt_offer() {
  local current="$1" command=shunt option= word
  shift
  for word in "$@"; do
    if [[ $word == = ]]; then
      continue
    elif [[ -n $option ]]; then
      option=
    elif [[ $word == -* ]]; then
      _shunt_table "$command $word" && option=$word
    elif _shunt_table "$command $word options"; then
      command="$command $word"
    fi
  done
  if [[ -n $option ]]; then
    _shunt_table "$command $option"
  elif [[ $current == -* ]]; then
    _shunt_table "$command options"
  else
    _shunt_table "$command"
  fi
}

_shunt_bash() {
  local offer current=${COMP_WORDS[COMP_CWORD]#=} IFS=$' \n'
  _shunt_offer "$current" "${COMP_WORDS[@]:1:COMP_CWORD-1}"
  COMPREPLY=($(compgen -W "$offer" -- "$current"))
  [[ -z $offer ]] || compopt +o default 2>/dev/null
  return 0
}

_shunt_zsh() {
  local offer
  compset -P '-*='
  _shunt_offer "$PREFIX" "${(@)words[2,CURRENT-1]}" ${IPREFIX%=}
  if [[ -n $offer ]]; then compadd -- ${=offer}; else _files; fi
}

if [[ -n ${ZSH_VERSION-} ]]; then
  whence compdef >/dev/null || { autoload -Uz compinit && compinit; }
  compdef _shunt_zsh shunt
else
  complete -o default -F _shunt_bash shunt
fi
