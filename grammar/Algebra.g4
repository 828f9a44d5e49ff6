// The result files of ginsh (GiNaC) and of Maple, which differ in what they mean by `=`.
//
// The parser sees one token at a time (readers/foreign/parsing.py), so the rules must stay LL(1).
// Brackets seen before arrive as a REPEAT.
grammar Algebra;

tokens { REPEAT }

program: statement* EOF ;

statement: END | relation (END | EOF) ;

relation: total ((':=' | '=' | '==' | '->') relation)? ;

total: ('+' | '-')* product (('+' | '-')+ product)* ;

product: factor (('*' | '/') ('+' | '-')* factor)* ;

factor: (INTEGER | DECIMAL | STRING | QUOTED | NAME | enclosed) enclosed* '!'? (POWER ('+' | '-')* factor)? ;

enclosed: REPEAT | '(' elements? ')' | '[' elements? ']' | '{' elements? '}' ;

elements: relation (',' relation)* ;

NAME: [A-Za-z_] [A-Za-z0-9_]* ;
QUOTED: '`' ~[`\n]+ '`' ;
INTEGER: [0-9]+ ;
DECIMAL: ([0-9]+ '.' [0-9]* | '.' [0-9]+) EXPONENT? | [0-9]+ EXPONENT ;
fragment EXPONENT: [Ee] [+-]? [0-9]+ ;
STRING: '"' (~["\\] | '\\' .)* '"' ;
POWER: '^' | '**' ;
END: ';' | ':' ;

COMMENT: (('#' | '//') ~[\n]* | '(*' .*? '*)') -> skip ;
SPACE: [ \t\n]+ -> skip ;
UNKNOWN: . ;
