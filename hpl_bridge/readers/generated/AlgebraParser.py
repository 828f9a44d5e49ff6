# Generated from Algebra.g4 by ANTLR 4.13.2
# encoding: utf-8
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
	from typing import TextIO
else:
	from typing.io import TextIO

def serializedATN():
    return [
        4,1,27,121,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,1,0,5,0,18,8,0,10,0,12,0,21,9,0,1,0,1,0,1,1,1,1,1,1,1,
        1,3,1,29,8,1,1,2,1,2,1,2,3,2,34,8,2,1,3,5,3,37,8,3,10,3,12,3,40,
        9,3,1,3,1,3,4,3,44,8,3,11,3,12,3,45,1,3,5,3,49,8,3,10,3,12,3,52,
        9,3,1,4,1,4,1,4,5,4,57,8,4,10,4,12,4,60,9,4,1,4,5,4,63,8,4,10,4,
        12,4,66,9,4,1,5,1,5,1,5,1,5,1,5,1,5,3,5,74,8,5,1,5,5,5,77,8,5,10,
        5,12,5,80,9,5,1,5,3,5,83,8,5,1,5,1,5,5,5,87,8,5,10,5,12,5,90,9,5,
        1,5,3,5,93,8,5,1,6,1,6,1,6,3,6,98,8,6,1,6,1,6,1,6,3,6,103,8,6,1,
        6,1,6,1,6,3,6,108,8,6,1,6,3,6,111,8,6,1,7,1,7,1,7,5,7,116,8,7,10,
        7,12,7,119,9,7,1,7,0,0,8,0,2,4,6,8,10,12,14,0,4,1,1,23,23,1,0,1,
        4,1,0,5,6,1,0,7,8,136,0,19,1,0,0,0,2,28,1,0,0,0,4,30,1,0,0,0,6,38,
        1,0,0,0,8,53,1,0,0,0,10,73,1,0,0,0,12,110,1,0,0,0,14,112,1,0,0,0,
        16,18,3,2,1,0,17,16,1,0,0,0,18,21,1,0,0,0,19,17,1,0,0,0,19,20,1,
        0,0,0,20,22,1,0,0,0,21,19,1,0,0,0,22,23,5,0,0,1,23,1,1,0,0,0,24,
        29,5,23,0,0,25,26,3,4,2,0,26,27,7,0,0,0,27,29,1,0,0,0,28,24,1,0,
        0,0,28,25,1,0,0,0,29,3,1,0,0,0,30,33,3,6,3,0,31,32,7,1,0,0,32,34,
        3,4,2,0,33,31,1,0,0,0,33,34,1,0,0,0,34,5,1,0,0,0,35,37,7,2,0,0,36,
        35,1,0,0,0,37,40,1,0,0,0,38,36,1,0,0,0,38,39,1,0,0,0,39,41,1,0,0,
        0,40,38,1,0,0,0,41,50,3,8,4,0,42,44,7,2,0,0,43,42,1,0,0,0,44,45,
        1,0,0,0,45,43,1,0,0,0,45,46,1,0,0,0,46,47,1,0,0,0,47,49,3,8,4,0,
        48,43,1,0,0,0,49,52,1,0,0,0,50,48,1,0,0,0,50,51,1,0,0,0,51,7,1,0,
        0,0,52,50,1,0,0,0,53,64,3,10,5,0,54,58,7,3,0,0,55,57,7,2,0,0,56,
        55,1,0,0,0,57,60,1,0,0,0,58,56,1,0,0,0,58,59,1,0,0,0,59,61,1,0,0,
        0,60,58,1,0,0,0,61,63,3,10,5,0,62,54,1,0,0,0,63,66,1,0,0,0,64,62,
        1,0,0,0,64,65,1,0,0,0,65,9,1,0,0,0,66,64,1,0,0,0,67,74,5,19,0,0,
        68,74,5,20,0,0,69,74,5,21,0,0,70,74,5,18,0,0,71,74,5,17,0,0,72,74,
        3,12,6,0,73,67,1,0,0,0,73,68,1,0,0,0,73,69,1,0,0,0,73,70,1,0,0,0,
        73,71,1,0,0,0,73,72,1,0,0,0,74,78,1,0,0,0,75,77,3,12,6,0,76,75,1,
        0,0,0,77,80,1,0,0,0,78,76,1,0,0,0,78,79,1,0,0,0,79,82,1,0,0,0,80,
        78,1,0,0,0,81,83,5,9,0,0,82,81,1,0,0,0,82,83,1,0,0,0,83,92,1,0,0,
        0,84,88,5,22,0,0,85,87,7,2,0,0,86,85,1,0,0,0,87,90,1,0,0,0,88,86,
        1,0,0,0,88,89,1,0,0,0,89,91,1,0,0,0,90,88,1,0,0,0,91,93,3,10,5,0,
        92,84,1,0,0,0,92,93,1,0,0,0,93,11,1,0,0,0,94,111,5,27,0,0,95,97,
        5,10,0,0,96,98,3,14,7,0,97,96,1,0,0,0,97,98,1,0,0,0,98,99,1,0,0,
        0,99,111,5,11,0,0,100,102,5,12,0,0,101,103,3,14,7,0,102,101,1,0,
        0,0,102,103,1,0,0,0,103,104,1,0,0,0,104,111,5,13,0,0,105,107,5,14,
        0,0,106,108,3,14,7,0,107,106,1,0,0,0,107,108,1,0,0,0,108,109,1,0,
        0,0,109,111,5,15,0,0,110,94,1,0,0,0,110,95,1,0,0,0,110,100,1,0,0,
        0,110,105,1,0,0,0,111,13,1,0,0,0,112,117,3,4,2,0,113,114,5,16,0,
        0,114,116,3,4,2,0,115,113,1,0,0,0,116,119,1,0,0,0,117,115,1,0,0,
        0,117,118,1,0,0,0,118,15,1,0,0,0,119,117,1,0,0,0,18,19,28,33,38,
        45,50,58,64,73,78,82,88,92,97,102,107,110,117
    ]

class AlgebraParser ( Parser ):

    grammarFileName = "Algebra.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "':='", "'='", "'=='", "'->'", "'+'", 
                     "'-'", "'*'", "'/'", "'!'", "'('", "')'", "'['", "']'", 
                     "'{'", "'}'", "','" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "NAME", "QUOTED", "INTEGER", "DECIMAL", 
                      "STRING", "POWER", "END", "COMMENT", "SPACE", "UNKNOWN", 
                      "REPEAT" ]

    RULE_program = 0
    RULE_statement = 1
    RULE_relation = 2
    RULE_total = 3
    RULE_product = 4
    RULE_factor = 5
    RULE_enclosed = 6
    RULE_elements = 7

    ruleNames =  [ "program", "statement", "relation", "total", "product", 
                   "factor", "enclosed", "elements" ]

    EOF = Token.EOF
    T__0=1
    T__1=2
    T__2=3
    T__3=4
    T__4=5
    T__5=6
    T__6=7
    T__7=8
    T__8=9
    T__9=10
    T__10=11
    T__11=12
    T__12=13
    T__13=14
    T__14=15
    T__15=16
    NAME=17
    QUOTED=18
    INTEGER=19
    DECIMAL=20
    STRING=21
    POWER=22
    END=23
    COMMENT=24
    SPACE=25
    UNKNOWN=26
    REPEAT=27

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class ProgramContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(AlgebraParser.EOF, 0)

        def statement(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AlgebraParser.StatementContext)
            else:
                return self.getTypedRuleContext(AlgebraParser.StatementContext,i)


        def getRuleIndex(self):
            return AlgebraParser.RULE_program




    def program(self):

        localctx = AlgebraParser.ProgramContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_program)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 19
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 146691168) != 0):
                self.state = 16
                self.statement()
                self.state = 21
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 22
            self.match(AlgebraParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StatementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def END(self):
            return self.getToken(AlgebraParser.END, 0)

        def relation(self):
            return self.getTypedRuleContext(AlgebraParser.RelationContext,0)


        def EOF(self):
            return self.getToken(AlgebraParser.EOF, 0)

        def getRuleIndex(self):
            return AlgebraParser.RULE_statement




    def statement(self):

        localctx = AlgebraParser.StatementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_statement)
        self._la = 0 # Token type
        try:
            self.state = 28
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [23]:
                self.enterOuterAlt(localctx, 1)
                self.state = 24
                self.match(AlgebraParser.END)
                pass
            elif token in [5, 6, 10, 12, 14, 17, 18, 19, 20, 21, 27]:
                self.enterOuterAlt(localctx, 2)
                self.state = 25
                self.relation()
                self.state = 26
                _la = self._input.LA(1)
                if not(_la==-1 or _la==23):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class RelationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def total(self):
            return self.getTypedRuleContext(AlgebraParser.TotalContext,0)


        def relation(self):
            return self.getTypedRuleContext(AlgebraParser.RelationContext,0)


        def getRuleIndex(self):
            return AlgebraParser.RULE_relation




    def relation(self):

        localctx = AlgebraParser.RelationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_relation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 30
            self.total()
            self.state = 33
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 30) != 0):
                self.state = 31
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 30) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 32
                self.relation()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TotalContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def product(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AlgebraParser.ProductContext)
            else:
                return self.getTypedRuleContext(AlgebraParser.ProductContext,i)


        def getRuleIndex(self):
            return AlgebraParser.RULE_total




    def total(self):

        localctx = AlgebraParser.TotalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_total)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 38
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==5 or _la==6:
                self.state = 35
                _la = self._input.LA(1)
                if not(_la==5 or _la==6):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 40
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 41
            self.product()
            self.state = 50
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==5 or _la==6:
                self.state = 43 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 42
                    _la = self._input.LA(1)
                    if not(_la==5 or _la==6):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 45 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==5 or _la==6):
                        break

                self.state = 47
                self.product()
                self.state = 52
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ProductContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def factor(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AlgebraParser.FactorContext)
            else:
                return self.getTypedRuleContext(AlgebraParser.FactorContext,i)


        def getRuleIndex(self):
            return AlgebraParser.RULE_product




    def product(self):

        localctx = AlgebraParser.ProductContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_product)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 53
            self.factor()
            self.state = 64
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==7 or _la==8:
                self.state = 54
                _la = self._input.LA(1)
                if not(_la==7 or _la==8):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 58
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==5 or _la==6:
                    self.state = 55
                    _la = self._input.LA(1)
                    if not(_la==5 or _la==6):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 60
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 61
                self.factor()
                self.state = 66
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FactorContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def INTEGER(self):
            return self.getToken(AlgebraParser.INTEGER, 0)

        def DECIMAL(self):
            return self.getToken(AlgebraParser.DECIMAL, 0)

        def STRING(self):
            return self.getToken(AlgebraParser.STRING, 0)

        def QUOTED(self):
            return self.getToken(AlgebraParser.QUOTED, 0)

        def NAME(self):
            return self.getToken(AlgebraParser.NAME, 0)

        def enclosed(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AlgebraParser.EnclosedContext)
            else:
                return self.getTypedRuleContext(AlgebraParser.EnclosedContext,i)


        def POWER(self):
            return self.getToken(AlgebraParser.POWER, 0)

        def factor(self):
            return self.getTypedRuleContext(AlgebraParser.FactorContext,0)


        def getRuleIndex(self):
            return AlgebraParser.RULE_factor




    def factor(self):

        localctx = AlgebraParser.FactorContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_factor)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 73
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [19]:
                self.state = 67
                self.match(AlgebraParser.INTEGER)
                pass
            elif token in [20]:
                self.state = 68
                self.match(AlgebraParser.DECIMAL)
                pass
            elif token in [21]:
                self.state = 69
                self.match(AlgebraParser.STRING)
                pass
            elif token in [18]:
                self.state = 70
                self.match(AlgebraParser.QUOTED)
                pass
            elif token in [17]:
                self.state = 71
                self.match(AlgebraParser.NAME)
                pass
            elif token in [10, 12, 14, 27]:
                self.state = 72
                self.enclosed()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 78
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 134239232) != 0):
                self.state = 75
                self.enclosed()
                self.state = 80
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 82
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==9:
                self.state = 81
                self.match(AlgebraParser.T__8)


            self.state = 92
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 84
                self.match(AlgebraParser.POWER)
                self.state = 88
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==5 or _la==6:
                    self.state = 85
                    _la = self._input.LA(1)
                    if not(_la==5 or _la==6):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    self.state = 90
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 91
                self.factor()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class EnclosedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def REPEAT(self):
            return self.getToken(AlgebraParser.REPEAT, 0)

        def elements(self):
            return self.getTypedRuleContext(AlgebraParser.ElementsContext,0)


        def getRuleIndex(self):
            return AlgebraParser.RULE_enclosed




    def enclosed(self):

        localctx = AlgebraParser.EnclosedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_enclosed)
        self._la = 0 # Token type
        try:
            self.state = 110
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [27]:
                self.enterOuterAlt(localctx, 1)
                self.state = 94
                self.match(AlgebraParser.REPEAT)
                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 2)
                self.state = 95
                self.match(AlgebraParser.T__9)
                self.state = 97
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 138302560) != 0):
                    self.state = 96
                    self.elements()


                self.state = 99
                self.match(AlgebraParser.T__10)
                pass
            elif token in [12]:
                self.enterOuterAlt(localctx, 3)
                self.state = 100
                self.match(AlgebraParser.T__11)
                self.state = 102
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 138302560) != 0):
                    self.state = 101
                    self.elements()


                self.state = 104
                self.match(AlgebraParser.T__12)
                pass
            elif token in [14]:
                self.enterOuterAlt(localctx, 4)
                self.state = 105
                self.match(AlgebraParser.T__13)
                self.state = 107
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 138302560) != 0):
                    self.state = 106
                    self.elements()


                self.state = 109
                self.match(AlgebraParser.T__14)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ElementsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def relation(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AlgebraParser.RelationContext)
            else:
                return self.getTypedRuleContext(AlgebraParser.RelationContext,i)


        def getRuleIndex(self):
            return AlgebraParser.RULE_elements




    def elements(self):

        localctx = AlgebraParser.ElementsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_elements)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 112
            self.relation()
            self.state = 117
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==16:
                self.state = 113
                self.match(AlgebraParser.T__15)
                self.state = 114
                self.relation()
                self.state = 119
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





