/*
 * The spec language. A file is cut into logical lines (see Layout), and each is parsed on its own
 * by declaration, production, scheme or test, so that one fault hides no other.
 *
 * Terms are parsed flat, as items between brackets. Which marks make a symbol, and how tightly it
 * binds, depends on the spec's own declarations, so the resolver finishes the job. The same holds in
 * braces, where the arguments of a call may be terms.
 */
grammar Ddrs;

// Names and a sign that are keywords only in their place (see ContextWords).
tokens { THEN, ELSE, WHERE, YIELDS, OPEN_LIST, CLOSE_LIST }

@lexer::members {
  /** False where a quotation mark is one of the spec's own signs. */
  public boolean hasStrings;

  public int lineWithoutStrings;

  /** False where an apostrophe is one of the spec's own signs. */
  public boolean hasCharacters;

  /** The offset at which an apostrophe would be a prime, as in i'. */
  public int prime = -1;

  /** False in a spec with lists. A tag can then only come first on a line after this one. */
  public boolean hasTagsAnywhere = true;
  public int lineBeforeTags;
}

@parser::members {
  private boolean isAt(String start) {
    return _input.LT(1).getText().startsWith(start);
  }
}

declaration
  : SPEC name (EXTENDS parent=name (WITH binding (',' binding)*)?)? EOF            # header
  | PARAM binding EOF                                                              # param
  | SORT name (',' name)* domain? EOF                                              # sorts
  | SORT name '=' language=name javaName domain? EOF                               # adoption
  | VAR names+=name (',' names+=name)* ':' sort=sortName EOF                         # variables
  | PRIVATE? (MEMO? OP | (MEMO PARTIAL? | PARTIAL MEMO?)? FUN) head attribute* EOF # operator
  | PRIVATE? EXTERN head '=' javaName meaning* EOF                                 # extern
  | TYPE name '=' javaName EOF                                                     # type
  | USE name (',' name)* EOF                                                       # uses
  | ASSUME property (',' property)* EOF                                            # assumptions
  ;

head      : name ('(' (parameter (',' parameter)*)? ')')? ':' sort=sortName ;

// The signs that close two lists are one token.
sortName : name ({isAt("<")}? SIGN sortName ({isAt(">")}? SIGN)?)? ;
javaName  : name ('.' name)* ;
property  : name ('-' name)* ;
binding   : name '=' arithmetic ;
parameter : name ':' (sort=sortName | range) ;

attribute
  : WRITTEN formItem+?                 # written
  | side=(LEFT | RIGHT | NONE) NUMBER  # order
  | meaning                            # means
  | lawWord                                # law
  ;

domain : MEANS name ;

// Braces around all of a meaning fit both of its forms, and are read as the first.
meaning : (MEANS | ENSURES) '{' bracketed '}' | MEANS arithmetic ;

lawWord : ASSOCIATIVE | COMMUTATIVE | IDEMPOTENT ;

formItem : word | NUMBER | mark | separator | IF | FOR | '(' | ')' | ',' ;

production  : name ('=' | ARROW) alternative ('|' alternative)* EOF ;
alternative : (item | AND | '==' | '!=')+ loops? ;

scheme   : TAG? left=ruleSide ('=' | ARROW) right=result (conditions | bindings | loops)* EOF ;
test     : left=ruleSide YIELDS right=ruleSide EOF ;
result   : choice | ruleSide ;
choice   : conditions THEN result ELSE result ;
ruleSide : (item | AND | '==' | '!=' | '|')+ ;

conditions    : IF condition (AND condition)* ;
bindings      : WHERE definition ((AND | ',') definition | AND condition)* ;
condition     : conditionSide (relation=('==' | '!=') conditionSide)? ;
definition    : conditionSide '=' conditionSide ;
conditionSide : (item | '|')+ ;

loops : FOR loop (',' loop)* ;
loop  : names+=name (',' names+=name)* IN (range | operators+=name (',' operators+=name)*) ;
range : low=arithmetic '..' high=arithmetic ;

item
  : (word | WRITTEN | MEANS)              # wordItem
  | NUMBER                                # numberItem
  | (STRING | CHARACTER)                  # quotedItem
  | mark                                  # markItem
  | '(' (bracketed (',' bracketed)*)? ')' # groupItem
  | '{' bracketed '}'                     # bracesItem
  | OPEN_LIST (bracketed (',' bracketed)*)? CLOSE_LIST # listItem
  ;

// Between brackets, the separators of a line are free to be the spec's own symbols.
bracketed : choice | (item | separator)+ ;
separator : AND | '==' | '!=' | '|' | ARROW ;

mark : '+' | '-' | '*' | '/' | '%' | '^' | '\'' | ':' | '.' | '..' | SIGN ;

arithmetic
  : arithmetic '\''                                       # successor
  | arithmetic '^' '*'                                    # complement
  | <assoc=right> arithmetic operation='^' arithmetic     # binary
  | '-' arithmetic                                        # negation
  | arithmetic operation=('*' | '/' | '%') arithmetic     # binary
  | arithmetic operation=('+' | '-') arithmetic           # binary
  | ('(' arithmetic ')' | '{' arithmetic '}')             # nested
  | NUMBER                                                # literal
  | name                                                  # reference
  ;

// No keyword is reserved.
name : word | WRITTEN | MEANS | IF | AND | FOR ;
word
  : NAME | SPEC | EXTENDS | WITH | PARAM | SORT | VAR | OP | LEFT | RIGHT | NONE | IN
  | FUN | PARTIAL | PRIVATE | MEMO | EXTERN | TYPE | USE | ASSUME | ENSURES | lawWord
  ;

SPEC    : 'spec' ;
EXTENDS : 'extends' ;
WITH    : 'with' ;
PARAM   : 'param' ;
SORT    : 'sort' ;
VAR     : 'var' ;
OP      : 'op' ;
FUN     : 'fun' ;
PARTIAL : 'partial' ;
PRIVATE : 'private' ;
MEMO    : 'memo' ;
EXTERN  : 'extern' ;
TYPE    : 'type' ;
USE     : 'use' ;
ASSUME  : 'assume' ;
ASSOCIATIVE : 'associative' ;
COMMUTATIVE : 'commutative' ;
IDEMPOTENT : 'idempotent' ;
WRITTEN : 'written' ;
MEANS   : 'means' ;
ENSURES : 'ensures' ;
LEFT    : 'left' ;
RIGHT   : 'right' ;
NONE    : 'none' ;
IN      : 'in' ;
IF      : 'if' ;
AND     : 'and' ;
FOR     : 'for' ;

// The lexer is shown '_' for every other character of a name (see Alphabet).
NAME   : [A-Za-z_] [A-Za-z_0-9]* ;
NUMBER : [0-9]+ ;
STRING : '"' {hasStrings && getLine() != lineWithoutStrings}? (~["\\\r\n] | '\\' ~[\r\n])* '"' ;
TAG : '[' {hasTagsAnywhere || getLine() > lineBeforeTags}? ~[[\]\r\n]+ ']' ;

CHARACTER
  : '\'' {hasCharacters && _tokenStartCharIndex != prime}?
    (~['\\\r\n] | '\\' ~[\r\n] [0-9A-Fa-f]*) '\''
  ;

OPEN        : '(' ;
CLOSE       : ')' ;
OPEN_BRACE  : '{' ;
CLOSE_BRACE : '}' ;
COMMA       : ',' ;
EQUALS      : '=' ;
BAR         : '|' ;
ARROW       : '->' | '\u2192' ;

COMMENT : '#' ~[\r\n]* -> channel(HIDDEN) ;

// One character each, but for signs that would otherwise be cut at a separator.
SIGN : [<>=|]+ | '<'? '-' '-'? '>'+ | [/:~] '=' | [\p{S}\p{Pd}\p{Ps}\p{Pe}\p{Po}] ;

SPACE : [ \t\f\r\n]+ -> skip ;
OTHER : . ;
