// FORM's result files and printed output.
//
// The parser sees one token at a time (readers/foreign/parsing.py), so the rules must stay LL(1).
// FORM reserves no words, so readers/foreign/form.py tells the first word of a statement by its place: it becomes
// LOCAL, IDENTIFY or FILL, or, with the rest of its statement, a COMMAND. Brackets seen before arrive as a REPEAT.
grammar Form;

tokens { LOCAL, IDENTIFY, FILL, COMMAND, REPEAT }

program: statement* EOF ;

statement
    : (DIRECTIVE | MODULE_END | COMMAND | END)
    | (LOCAL | IDENTIFY) ','? total '=' total END
    | FILL ','? total '=' total (',' total)* END
    | total ('=' total END | END | EOF)
    ;

total: ('+' | '-')* product (('+' | '-')+ product)* ;

product: factor (('*' | '/') ('+' | '-')* factor)* ;

factor: (INTEGER | DECIMAL | STRING | BRACKETED | WILDCARD | NAME | enclosed) enclosed* (POWER ('+' | '-')* factor)? ;

enclosed: REPEAT | '(' (total (',' total)*)? ')' ;

NAME: [A-Za-z] [A-Za-z0-9_]* ;
WILDCARD: NAME '?' | '?' NAME ;
BRACKETED: '[' (~[[\]\n] | BRACKETED)* ']' ;
INTEGER: [0-9]+ ;
DECIMAL: [0-9]+ '.' [0-9]* ([Ee] [+-]? [0-9]+)? ;
STRING: '"' ~["\n]* '"' ;
POWER: '^' | '**' ;

DIRECTIVE: '#' ~[\n]* ;
MODULE_END: '.' [A-Za-z]+ (':' ~[;\n]*)? ;

// A star starts a comment in column one, and after a statement.
END: ';' ([ \t\n]* '*' ~[\n]*)* ;
NEWLINE: '\n' ('*' ~[\n]*)? -> skip ;
SPACE: [ \t]+ -> skip ;
UNKNOWN: . ;
