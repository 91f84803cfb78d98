; ModuleID = 'unset_field.c'
source_filename = "unset_field.c"
target datalayout = "e-m:e-i8:8:32-i16:16:32-i64:64-n32:64-S128"
target triple = "mips64el-unknown-linux-gnu"

%struct.mode = type { i8, [3 x i8] }

@.str = private unnamed_addr constant [5 x i8] c"read\00", align 1
@.str.1 = private unnamed_addr constant [6 x i8] c"write\00", align 1

; Function Attrs: noinline nounwind optnone
define signext i32 @main() #0 !dbg !9 {
  %1 = alloca %struct.mode, align 4
  call void @llvm.dbg.declare(metadata %struct.mode* %1, metadata !13, metadata !DIExpression()), !dbg !19
  %2 = bitcast %struct.mode* %1 to i8*, !dbg !20
  %3 = load i8, i8* %2, align 4, !dbg !21
  %4 = and i8 %3, -2, !dbg !21
  %5 = or i8 %4, 1, !dbg !21
  store i8 %5, i8* %2, align 4, !dbg !21
  %6 = bitcast %struct.mode* %1 to i8*, !dbg !22
  %7 = load i8, i8* %6, align 4, !dbg !22
  %8 = and i8 %7, 1, !dbg !22
  %9 = zext i8 %8 to i32, !dbg !22
  %10 = icmp ne i32 %9, 0, !dbg !24
  br i1 %10, label %11, label %12, !dbg !25

11:                                               ; preds = %0
  call void @show(i8* getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0), i64 signext 1) #2, !dbg !26
  br label %12, !dbg !26

12:                                               ; preds = %11, %0
  %13 = bitcast %struct.mode* %1 to i8*, !dbg !27
  %14 = load i8, i8* %13, align 4, !dbg !27
  %15 = lshr i8 %14, 1, !dbg !27
  %16 = and i8 %15, 1, !dbg !27
  %17 = zext i8 %16 to i32, !dbg !27
  %18 = icmp ne i32 %17, 0, !dbg !29
  br i1 %18, label %19, label %20, !dbg !30

19:                                               ; preds = %12
  call void @show(i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str.1, i64 0, i64 0), i64 signext 1) #2, !dbg !31
  br label %20, !dbg !31

20:                                               ; preds = %19, %12
  ret i32 0, !dbg !32
}

; Function Attrs: nofree nosync nounwind readnone speculatable willreturn
declare void @llvm.dbg.declare(metadata, metadata, metadata) #1

; Function Attrs: noinline nounwind optnone
define internal void @show(i8* %0, i64 signext %1) #0 !dbg !33 {
  %3 = alloca i8*, align 8
  %4 = alloca i64, align 8
  store i8* %0, i8** %3, align 8
  call void @llvm.dbg.declare(metadata i8** %3, metadata !41, metadata !DIExpression()), !dbg !42
  store i64 %1, i64* %4, align 8
  call void @llvm.dbg.declare(metadata i64* %4, metadata !43, metadata !DIExpression()), !dbg !44
  br label %5, !dbg !45

5:                                                ; preds = %9, %2
  %6 = load i8*, i8** %3, align 8, !dbg !46
  %7 = load i8, i8* %6, align 1, !dbg !47
  %8 = icmp ne i8 %7, 0, !dbg !45
  br i1 %8, label %9, label %14, !dbg !45

9:                                                ; preds = %5
  %10 = load i8*, i8** %3, align 8, !dbg !48
  %11 = getelementptr inbounds i8, i8* %10, i32 1, !dbg !48
  store i8* %11, i8** %3, align 8, !dbg !48
  %12 = load i8, i8* %10, align 1, !dbg !49
  %13 = sext i8 %12 to i64, !dbg !49
  call void @put_char(i64 signext %13) #2, !dbg !50
  br label %5, !dbg !45, !llvm.loop !51

14:                                               ; preds = %5
  call void @put_char(i64 signext 61) #2, !dbg !54
  %15 = load i64, i64* %4, align 8, !dbg !55
  call void @put_dec(i64 signext %15) #2, !dbg !56
  call void @put_char(i64 signext 10) #2, !dbg !57
  ret void, !dbg !58
}

; Function Attrs: noinline nounwind optnone
define internal void @put_char(i64 signext %0) #0 !dbg !59 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !62, metadata !DIExpression()), !dbg !63
  %3 = load i64, i64* %2, align 8, !dbg !64
  call void asm sideeffect "<prc $0>", "r,~{$1}"(i64 %3) #3, !dbg !65, !srcloc !66
  ret void, !dbg !67
}

; Function Attrs: noinline nounwind optnone
define internal void @put_dec(i64 signext %0) #0 !dbg !68 {
  %2 = alloca i64, align 8
  store i64 %0, i64* %2, align 8
  call void @llvm.dbg.declare(metadata i64* %2, metadata !69, metadata !DIExpression()), !dbg !70
  %3 = load i64, i64* %2, align 8, !dbg !71
  call void asm sideeffect "<prd $0>", "r,~{$1}"(i64 %3) #3, !dbg !72, !srcloc !73
  ret void, !dbg !74
}

attributes #0 = { noinline nounwind optnone "frame-pointer"="all" "min-legal-vector-width"="0" "no-builtins" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips64r2" "target-features"="+mips64r2,-noabicalls" }
attributes #1 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #2 = { nobuiltin "no-builtins" }
attributes #3 = { nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3, !4, !5, !6, !7}
!llvm.ident = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, producer: "Debian clang version 13.0.1-11+b2", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, enums: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "unset_field.c", directory: ".")
!2 = !{}
!3 = !{i32 7, !"Dwarf Version", i32 4}
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !{i32 1, !"wchar_size", i32 4}
!6 = !{i32 7, !"PIC Level", i32 1}
!7 = !{i32 7, !"frame-pointer", i32 2}
!8 = !{!"Debian clang version 13.0.1-11+b2"}
!9 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 6, type: !10, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !2)
!10 = !DISubroutineType(types: !11)
!11 = !{!12}
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DILocalVariable(name: "mode", scope: !9, file: !1, line: 8, type: !14)
!14 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "mode", file: !1, line: 4, size: 32, elements: !15)
!15 = !{!16, !18}
!16 = !DIDerivedType(tag: DW_TAG_member, name: "read", scope: !14, file: !1, line: 4, baseType: !17, size: 1, flags: DIFlagBitField, extraData: i64 0)
!17 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "write", scope: !14, file: !1, line: 4, baseType: !17, size: 1, offset: 1, flags: DIFlagBitField, extraData: i64 0)
!19 = !DILocation(line: 8, column: 14, scope: !9)
!20 = !DILocation(line: 9, column: 7, scope: !9)
!21 = !DILocation(line: 9, column: 12, scope: !9)
!22 = !DILocation(line: 10, column: 11, scope: !23)
!23 = distinct !DILexicalBlock(scope: !9, file: !1, line: 10, column: 6)
!24 = !DILocation(line: 10, column: 6, scope: !23)
!25 = !DILocation(line: 10, column: 6, scope: !9)
!26 = !DILocation(line: 11, column: 3, scope: !23)
!27 = !DILocation(line: 12, column: 11, scope: !28)
!28 = distinct !DILexicalBlock(scope: !9, file: !1, line: 12, column: 6)
!29 = !DILocation(line: 12, column: 6, scope: !28)
!30 = !DILocation(line: 12, column: 6, scope: !9)
!31 = !DILocation(line: 13, column: 3, scope: !28)
!32 = !DILocation(line: 14, column: 2, scope: !9)
!33 = distinct !DISubprogram(name: "show", scope: !34, file: !34, line: 5, type: !35, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!34 = !DIFile(filename: "./out.h", directory: ".")
!35 = !DISubroutineType(types: !36)
!36 = !{null, !37, !40}
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !38, size: 64)
!38 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !39)
!39 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!40 = !DIBasicType(name: "long int", size: 64, encoding: DW_ATE_signed)
!41 = !DILocalVariable(name: "label", arg: 1, scope: !33, file: !34, line: 5, type: !37)
!42 = !DILocation(line: 5, column: 30, scope: !33)
!43 = !DILocalVariable(name: "v", arg: 2, scope: !33, file: !34, line: 5, type: !40)
!44 = !DILocation(line: 5, column: 42, scope: !33)
!45 = !DILocation(line: 7, column: 2, scope: !33)
!46 = !DILocation(line: 7, column: 10, scope: !33)
!47 = !DILocation(line: 7, column: 9, scope: !33)
!48 = !DILocation(line: 8, column: 18, scope: !33)
!49 = !DILocation(line: 8, column: 12, scope: !33)
!50 = !DILocation(line: 8, column: 3, scope: !33)
!51 = distinct !{!51, !45, !52, !53}
!52 = !DILocation(line: 8, column: 20, scope: !33)
!53 = !{!"llvm.loop.mustprogress"}
!54 = !DILocation(line: 9, column: 2, scope: !33)
!55 = !DILocation(line: 10, column: 10, scope: !33)
!56 = !DILocation(line: 10, column: 2, scope: !33)
!57 = !DILocation(line: 11, column: 2, scope: !33)
!58 = !DILocation(line: 12, column: 1, scope: !33)
!59 = distinct !DISubprogram(name: "put_char", scope: !34, file: !34, line: 2, type: !60, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!60 = !DISubroutineType(types: !61)
!61 = !{null, !40}
!62 = !DILocalVariable(name: "c", arg: 1, scope: !59, file: !34, line: 2, type: !40)
!63 = !DILocation(line: 2, column: 27, scope: !59)
!64 = !DILocation(line: 2, column: 67, scope: !59)
!65 = !DILocation(line: 2, column: 32, scope: !59)
!66 = !{i64 11785}
!67 = !DILocation(line: 2, column: 72, scope: !59)
!68 = distinct !DISubprogram(name: "put_dec", scope: !34, file: !34, line: 3, type: !60, scopeLine: 3, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !0, retainedNodes: !2)
!69 = !DILocalVariable(name: "v", arg: 1, scope: !68, file: !34, line: 3, type: !40)
!70 = !DILocation(line: 3, column: 26, scope: !68)
!71 = !DILocation(line: 3, column: 66, scope: !68)
!72 = !DILocation(line: 3, column: 31, scope: !68)
!73 = !{i64 11857}
!74 = !DILocation(line: 3, column: 71, scope: !68)
