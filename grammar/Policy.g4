// The policy language. docs/language.md describes it for authors.
//
// A file is read one logical line at a time, so that a slip costs one error and never hides the next.
// A line runs on after a comma, 'and', 'or' or '(', and before a line that starts with 'and', 'or', ')', 'because' or quoted text.
// After quoted text, it also runs on before 'unless' and 'within'.
// Each declaration owns the clauses that follow it. Indentation and letter case mean nothing.
grammar Policy;

options { caseInsensitive = true; }

line : (declaration | clause) EOF ;

declaration
    : 'policy' name                                                           # policyHead
    | 'include' name '@' edition=(NUMBER | DATE)                              # includeHead
    | 'section' number=STRING title=STRING (',' 'asks' 'nothing')?            # sectionHead
    | 'option' name ':' choices ',' 'default' usual=name                      # optionHead
    | 'question' name ':' choices (',' 'assume' usual=name)?                  # questionHead
    | 'contact' name text                                                     # contactHead
    | 'area' name                                                             # areaHead
    | 'group' name                                                            # groupHead
    | 'channel' name text                                                     # channelHead
    | 'term' name                                                             # termHead
    | 'table' name                                                            # tableHead
    | 'checklist' name text                                                   # checklistHead
    | 'content' 'of' names                                                    # contentHead
    | 'rule' name                                                             # ruleHead
    | 'guarantee' name                                                        # guaranteeHead
    | 'promise' name                                                          # promiseHead
    | 'example' text                                                          # exampleHead
    ;

clause
    : 'format' NUMBER                                                         # formatClause
    | 'title' text                                                            # titleClause
    | 'source' text                                                           # sourceClause
    | 'effective' DATE                                                        # effectiveClause
    | 'version' NUMBER                                                        # versionClause
    | 'offices' names                                                         # officesClause
    | 'languages' names                                                       # languagesClause
    | 'cite' STRING (',' STRING)*                                             # citeClause
    | 'reading' text                                                          # readingClause
    | 'about' text                                                            # aboutClause
    | 'discourage' names                                                      # discourageClause
    | 'agreement' text                                                        # agreementClause
    | 'zones' names                                                           # zonesClause
    | 'transmitters' names                                                    # transmittersClause
    | 'template' name                                                         # templateClause
    | 'limit' NUMBER 'characters'                                             # limitClause
    | 'phone' text                                                            # phoneClause
    | 'after-hours' text (',' text)*                                          # afterHoursClause
    | 'box' quantity 'to' quantity ',' quantity 'to' quantity                 # boxClause
    | 'except' names                                                          # exceptClause
    | 'means' condition                                                       # meansClause
    | 'covers' condition                                                      # coversClause
    | '|' (cell '|')+                                                         # rowClause
    | 'accept' 'gap' 'when' condition 'because' text                          # acceptClause
    | 'header' names                                                          # headerClause
    | 'item' text                                                             # itemClause
    | 'says' names                                                            # saysClause
    | 'when' condition                                                        # whenClause
    | 'overrides' names                                                       # overridesClause
    | 'fallback'                                                              # fallbackClause
    | strength directive                                                      # dutyClause
    | 'notice' text                                                           # noticeClause
    | kind=('never' | 'always') strength? directive ('when' condition)?       # guaranteeClause
    | 'while' name ('or' name)* 'stands' 'nearby'                             # whileClause
    | 'script' languages? wording                                             # scriptClause
    | 'given' setting (',' setting)*                                          # givenClause
    | 'expect' ('that' condition | absent='no'? (strength? directive | 'notice' text))  # expectClause
    ;

strength : verb=('must' | 'should') negated='not'? | verb='may' ;

directive
    : 'broadcast' ('script' name)? languages? ('for' quantity)? (','? deadline)?  # broadcastDirective
    | 'activate' name? ('with' (tone='tone' | 'a' live='live' 'code') | without='without' 'tone')? (','? deadline)?  # activateDirective
    | 'sound' 'tone' (','? deadline)?                                         # toneDirective
    | 'issue' product=name ('using' template=name)? languages? (','? issueDetail)*  # issueDirective
    | 'notify' contact=name ('by' means=name)? (',' (notifyDetail | timing) | timing)*  # notifyDirective
    | 'post' 'to' channel=name ('using' template=name)? languages? (','? timing)*  # postDirective
    | 'do' text (','? timing)*                                                # doDirective
    | 'follow' 'checklist' name (','? timing)*                                # followDirective
    | 'alarm' names                                                           # alarmDirective
    | 'warn' ('under' name)?                                                  # warnDirective
    ;

languages : 'in' name ('and' name)* ;

wording
    : 'says' phrases ('within' 'the' end=('first' | 'last') NUMBER 'words')?  # saysWording
    | 'never' 'says' banned=phrases ('unless' 'after' excuses=phrases)?       # neverWording
    | 'has' 'at' 'most' NUMBER 'words'                                        # lengthWording
    ;

// Not text, in which a forgotten comma would join two phrases into one.
phrases : STRING ((',' | 'or') STRING)* ;

issueDetail : onAir='on' 'air' | between='between' 'bulletins' | 'at' 'least' 'every' quantity | deadline ;

notifyDetail : 'backup' 'caller' name | text ;

timing : beforeRelease | deadline (','? 'and' repetition)? | repetition ;

beforeRelease : 'before' 'release' ;

deadline : 'within' quantity ;

repetition : 'again' ('every' | 'each') (quantity | unit=WORD) ;

condition : operand (joins+=('and' | 'or') operand)* ;

operand
    : 'not' operand                                                           # notOperand
    | '(' condition ')'                                                       # groupOperand
    | name test?                                                              # testOperand
    ;

test
    : 'is' negated='not'? ('one' 'of' names | name | range)                   # isTest
    | negated='not'? 'in' name                                                # inTest
    | comparison                                                              # compareTest
    ;

cell : names | range | comparison ;

setting : negated='not' fact=name | fact=name ('is' (value=name | quantity))? ;

range : quantity ('to' quantity)? ;

comparison : op=('<' | '<=' | '>' | '>=') quantity ;

quantity : NUMBER unit=WORD? ;

choices : name ('|' name)* ;

names : name (',' name)* ;

text : STRING+ ;

// The joining words are reserved. Every other keyword can also be a name.
name
    : WORD
    | 'a' | 'about' | 'accept' | 'activate' | 'after-hours' | 'air' | 'alarm' | 'always' | 'area' | 'asks' | 'assume' | 'backup'
    | 'box' | 'broadcast' | 'bulletins' | 'caller' | 'checklist' | 'cite' | 'code' | 'contact' | 'content' | 'covers' | 'default'
    | 'discourage' | 'do' | 'effective' | 'every' | 'example' | 'except' | 'expect' | 'fallback' | 'follow' | 'format' | 'gap'
    | 'given' | 'guarantee' | 'include' | 'issue' | 'item' | 'languages' | 'least' | 'live' | 'may' | 'means' | 'must' | 'never'
    | 'no' | 'nothing' | 'notice' | 'notify' | 'offices' | 'option' | 'overrides' | 'phone' | 'policy' | 'question' | 'reading'
    | 'rule' | 'says' | 'script' | 'section' | 'should' | 'sound' | 'source' | 'table' | 'term' | 'title' | 'tone' | 'version'
    | 'before' | 'header' | 'release'
    | 'after' | 'first' | 'has' | 'last' | 'most' | 'nearby' | 'promise' | 'stands' | 'the' | 'unless' | 'while' | 'within' | 'words'
    | 'again' | 'agreement' | 'channel' | 'characters' | 'each' | 'group' | 'limit' | 'post' | 'template' | 'transmitters' | 'under'
    | 'warn' | 'zones'
    ;

DATE : DIGIT DIGIT DIGIT DIGIT '-' DIGIT DIGIT '-' DIGIT DIGIT ;
NUMBER : '-'? DIGIT+ ('.' DIGIT+)? ;
WORD : [a-z] ([-._]? [a-z0-9])* ;

// A word processor's curly quotation marks work as straight ones do.
STRING : '"' ~["\n]* '"' | [\u201C\u201D] ~["\u201C\u201D\n]* ["\u201C\u201D] | '"' ~["\u201C\u201D\n]* '\u201D' ;
UNCLOSED_STRING : ["\u201C\u201D] ~["\u201C\u201D\n]* ;

COMMENT : '#' ~[\n]* -> channel(HIDDEN) ;
NEWLINE : '\n' ;
SPACE : [ \t\f]+ -> skip ;
STRAY : . ;

fragment DIGIT : [0-9] ;
